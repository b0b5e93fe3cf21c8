package dev.checkgrid.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ReportTest {
    @Test
    void partsArePickedByNameOrPatternAndAnUnknownOneIsAnError() {
        assertThat(Report.select("Growth,Clicks")).containsExactly("Clicks", "Growth");
        assertThat(Report.select("(Al|Append)l?s|Long.*")).containsExactly("Alls", "LongLog", "Appends");
        assertThatThrownBy(() -> Report.select("Clicks,Klicks"))
                .hasMessageContainingAll("no part \"Klicks\"", "Clicks,Alls");
    }
}
