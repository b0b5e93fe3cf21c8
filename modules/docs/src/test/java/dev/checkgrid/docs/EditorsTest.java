package dev.checkgrid.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.web.FormValue;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.lang.reflect.Proxy;
import org.junit.jupiter.api.Test;

class EditorsTest {
    @Test
    void theManualsValueIsReadUnderTheRules() throws IOException {
        String value = Manual.matches("editor.md", "value=\"(on:.*?)\"").get(0);
        HttpServletRequest request = (HttpServletRequest) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {HttpServletRequest.class},
                (proxy, method, arguments) -> value);

        assertThat(FormValue.write(Editors.submitted(request))).isEqualTo(value);
    }
}
