package dev.checkgrid.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each line and column is data, is named in the summary, or is the cause of a refusal. */
class EveryLineTest extends Importing {
    private static final String PLAIN = "[Baker, Clerk] Bake:x. Sell:.x";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Duties;Task,Baker,Clerk;Bake,x,;Sell,,x | Title: line 1, \"Duties\".",
                "Duties;As of May;Draft;Task,Baker,Clerk;Bake,x,;Sell,,x | notes above the header: lines 2, 3",
                ",Staff,;Task,Baker,Clerk;Bake,x,;Sell,,x | Band above the header: line 1, \"Staff\".",
                "```csv;Task,Baker,Clerk;Bake,x,;Sell,,x;``` | code fence: lines 1, 5",
                "Task,Baker,Clerk;Bake,x,;Task,Baker,Clerk;Sell,,x | header stands again in line 3",
                "Task,Baker,Clerk,,,;Bake,Y,N,,Y,allowed;Sell,N,Y,,N,refused | columns E, F",
                "Task,Baker,Clerk,,;Bake,Y,N,Y,allowed;Sell,N,Y,N,denied | columns D, E",
                "Task,Baker,Clerk,,Legend;Bake,Y,N,,Y is yes;Sell,N,Y | column E",
                "Task,Baker,Clerk,,x = may;Bake,x,;Sell,,x | column E",
                "Task,Baker,Clerk;Bake,x,;Sell,,x;;x = may | legend, unless you give --label-column: line 5",
                "Task,Baker,Clerk;Bake,Y,N;Sell,N,Y;Y,allowed;N,denied | lines 4, 5",
                "Task,Baker,Clerk;Bake,1,0;Sell,0,1;Legend:;1,may;0,may not | lines 4, 5, 6"
            })
    void whatStandsAroundTheCellsIsNamed(String table, String account) throws IOException {
        assertThat(read(table)).isEqualTo(PLAIN);
        assertThat(result.summary()).contains(account);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aLastRowWhoseMarkComesFirstIsNoLegend() throws IOException {
        assertThat(read("Baker,Clerk,Task;x,,Bake;,x,Sell")).isEqualTo(PLAIN);
        assertThat(read("Clerk,Baker,Task;,x,Bake;x,,Sell")).isEqualTo("[Clerk, Baker] Bake:.x Sell:x.");
    }

    @Test
    void aLegendWithNoTableBesideItIsTheTable() throws IOException {
        assertThat(read(",,,Legend,Baker;,,,Bake,x")).isEqualTo("[Baker] Bake:x");
        assertThat(read(",,,x,may")).isEqualTo("[may]");
        assertThat(warnings()).startsWith("No cell is on.");
    }

    @Test
    void aFlagKeepsWhatLooksLikeALegend() throws IOException {
        with().markColumn("E");
        assertThat(read("Task,Baker,Clerk,,,;Bake,Y,N,,Y,allowed;Sell,N,Y,,N,refused"))
                .startsWith("[Baker, Clerk, Column E] Bake:x.x(allowed)");
        with().labelColumn("Task");
        assertThat(read("Task,Baker,Clerk;Bake,x,;x = may")).endsWith("x = may:..");
    }

    @Test
    void aBandJoinsEveryNameIfOneRepeats() throws IOException {
        assertThat(read("Area,Baker,,Clerk,;,View,Edit,View,Approve;Oven,x,x,x,"))
                .isEqualTo("[Baker / View, Baker / Edit, Clerk / View, Clerk / Approve] Oven:xxx.");
    }

    @Test
    void aLineOfTextUnderTheHeaderIsRefusedAndEachRemedyWorks() throws IOException {
        String table = "Feature,Alder,Birch;Licence,MIT,GPL;Export,Yes,No";
        assertThat(refusal(table)).contains("line 2", "--skip-row 2", "--header-row 2", "--header-row 1");
        with().skipRow(2);
        assertThat(read(table)).isEqualTo("[Alder, Birch] Export:x.");
        assertThat(result.summary()).contains("Skipped: line 2.");
        with().headerRow(2);
        assertThat(read(table)).isEqualTo("[MIT, GPL] Export:x.");
        with().headerRow(1).on("MIT").off("GPL");
        assertThat(read(table)).isEqualTo("[Alder, Birch] Licence:x. Export:x.");
        with().skipRow(9);
        assertThat(refusal(table)).contains("Row 9", "--skip-row");
    }

    @Test
    void aLongLineNeverBecomesTheHeader() {
        assertThat(refusal("who,what,how;Baker,Oven,admin;Clerk,Till,read,write;Porter,Door,read"))
                .contains("In line 3, there are more cells than the 3");
        assertThat(refusal("role,permission;Baker,oven;Clerk,till,door")).contains("In line 3, there are more");
    }

    @Test
    void aFirstLineOfMarksIsDataIfTheyRecurAndElseAFlagSaysSo() throws IOException {
        assertThat(read("Bake,✓,✘;Sell,✘,✓")).isEqualTo("[Column B, Column C] Bake:x. Sell:.x");
        assertThat(warnings()).contains("--no-header", "--header-row 1");
        with().headerRow(1);
        assertThat(read("Bake,✓,✘;Sell,✘,✓")).isEqualTo("[✓, ✘] Sell:.x");
        with();
        assertThat(read("Bake,1,0;Sell,0,1")).isEqualTo("[1, 0] Sell:.x");
        assertThat(warnings()).contains("--no-header");
        assertThat(refusal("Rest,,;Bake,x,;Sell,,x")).contains("line 2", "--no-header");
        with().noHeader();
        assertThat(read("Bake,1,0;Sell,0,1")).isEqualTo("[Column B, Column C] Bake:x. Sell:.x");
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void codesBesideAnEmptyColumnAreListedAndCanBeMapped() throws IOException {
        String table = "Task,Baker,Clerk,Porter;Bake,R,A,;Sell,C,R,";
        assertThat(refusal(table)).contains("No column holds marks", "\"R\" in line 2", "\"A\"", "\"C\"", "--on");
        with().on("R").mixed("A").off("C");
        assertThat(read(table)).isEqualTo("[Baker, Clerk, Porter] Bake:x-. Sell:.x.");
    }

    @Test
    void allFaultyColumnsComeInOneRun() {
        assertThat(refusal("Task,Baker,Clerk,Porter,Cook;Bake,own,own,yes,own;Sell,yes,no,no,team"))
                .contains("\"Baker\"", "\"Clerk\"", "\"Cook\"", "\"team\" in line 3")
                .doesNotContain("Porter");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Task,Baker,Clerk;Bake,,;Sell,, | No cell is on",
                "Task,Baker,Clerk;Bake,x,R;Sell,,A | Column C is taken as text",
                "Task,Baker,Clerk;Bake,✅,✅ own;Sell,, | Column C is taken as text",
                "Task,Baker,Clerk;Bake,yes,deny;Sell,no,deny | Column C is taken as text",
                "Task,Baker,Clerk;Bake,x,;;Ask the owner first | in line 4, is read as data",
                "Owner,Date,Issue;;Task,Baker,Clerk;Bake,x, | Either line 1 or line 3"
            })
    void aDoubtIsWarnedOf(String table, String warning) throws IOException {
        read(table);
        assertThat(result.warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource({
        "ALLOW,DENY",
        "granted,denied",
        "t,f",
        ":white_check_mark:,:x:",
        ":heavy_check_mark:,",
        "✅ Yes,❌ No",
        "[x],[ ]",
        "allow,-"
    })
    void furtherMarksAreUnderstood(String on, String off) throws IOException {
        String no = off == null ? "" : off;
        assertThat(read("Task,Baker,Clerk;Bake,%s,%s;Sell,%s,%s".formatted(on, no, no, on)))
                .isEqualTo(PLAIN);
    }

    @Test
    void wordsAreMarksBeforeTheLabelsAndAmongUnknownTexts() throws IOException {
        assertThat(read("Baker,Clerk,Task;allow,deny,Bake;deny,allow,Sell")).isEqualTo(PLAIN);
        assertThat(refusal("Task,Baker,Clerk;Bake,own,deny;Sell,deny,allow;Mop,own,allow"))
                .contains("\"own\" in line 2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Name,M,T,W,T,F;Oven,x,,x,,x | [M, T, W, T, F] Oven:x.x.x",
                ",Rule,;Port,Allow,Deny;80,x,;22,,x | [Allow, Deny] 80:x. 22:.x",
                "Name,Size,Admin;Ann,F,x;Bo,M, | [Admin] Ann:x(F) Bo:.(M)",
                "Name,Size,Admin;Ann,F,x;Bo,F, | [Admin] Ann:x(F) Bo:.(F)",
                "Action,Admin;Allow,x;Deny, | [Admin] Allow:x Deny:.",
                "Task,Admin,Why;Bake,x,denied;Sell,,later | [Admin] Bake:x(denied) Sell:.(later)",
                "Exported,May;;Task,Seats,A,B;Bake,7,,;Sell,9,, | [A, B] Bake:..(Seats: 7) Sell:..(Seats: 9)",
                "Permission,User;Bake,1;Sell,0 | [User] Bake:x Sell:.",
                "Done,Task;,Bake;x,Sell;x,Mop | [Done] Bake:. Sell:x Mop:x",
                "Done,Task;0,Allow;0,Order | [Done] Allow:. Order:.",
                "Done,,#;✓,Bake,1;✗,Sell,2;✓,Mop,3 | [Done] Bake:x(#: 1) Sell:.(#: 2) Mop:x(#: 3)",
                "A,B,Task;x,,Bake;,x,Sell;x,x,Mop | [A, B] Bake:x. Sell:.x Mop:xx"
            })
    void wordsThatCanBeMarksStayNamesAndNotes(String table, String grid) throws IOException {
        assertThat(read(table)).isEqualTo(grid);
    }
}
