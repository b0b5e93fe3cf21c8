package dev.checkgrid.app.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFolderTest {
    @Test
    void eachPlatformHasItsPlace(@TempDir Path home) {
        Path own = home.resolve("own");
        assertThat(DataFolder.of("Linux", Map.of("XDG_DATA_HOME", own.toString()), home))
                .isEqualTo(own.resolve("checkgrid"));
        assertThat(DataFolder.of("Linux", Map.of("XDG_DATA_HOME", ""), home))
                .isEqualTo(home.resolve(".local/share/checkgrid"));
        assertThat(DataFolder.of("Windows 11", Map.of("LOCALAPPDATA", own.toString()), home))
                .isEqualTo(own.resolve("checkgrid"));
        assertThat(DataFolder.of("Mac OS X", Map.of(), home))
                .isEqualTo(home.resolve("Library/Application Support/Checkgrid"));
    }
}
