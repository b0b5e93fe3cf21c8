package dev.checkgrid.table;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.model.Limits;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JoinTableTest extends Importing {
    private static final String GRID = "[Baker, Clerk] oven:x. till:xx";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "role,permission;Baker,oven;Baker,till;Clerk,till",
                "Permission,Role;oven,Baker;till,Baker;till,Clerk",
                "Export of May;;RoleName,Action;Baker,oven;Baker,till;Clerk,till",
                "role,permission,granted;Baker,oven,1;Baker,till,1;Clerk,oven,0;Clerk,till,1",
                "role,permission,is_allowed;Baker,oven,t;Clerk,oven,f;Clerk,till,t;Baker,till,t",
                "role,screen,effect;Baker,oven,allow;Baker,till,allow;Clerk,till,allow",
                "desk,screen,allowed;Baker,oven,x;Baker,till,x;Clerk,oven,;Clerk,till,x",
                "id,role,permission,created_at,deleted_at;1,Baker,oven,2024-05-01,;2,Baker,till,2024-05-01,;3,Clerk,till,2024-05-02,",
                "role_id,role_name,permission_id,permission_name;1,Baker,1,oven;1,Baker,2,till;2,Clerk,2,till",
                "tenant_id,role,permission,description;1,Baker,oven,Hot;1,Baker,till,Cash;1,Clerk,till,Cash"
            })
    void clearPairsBecomeAGrid(String table) throws IOException {
        assertThat(read(table)).isEqualTo(GRID);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void theSummarySaysWhichColumnBecameWhat() throws IOException {
        read("id,role,permission,granted,created_at;7,Baker,oven,1,2024-05-01;8,Clerk,oven,0,2024-05-01");
        assertThat(result.summary())
                .contains("\"permission\" became the rows and \"role\" the columns, with the values in \"granted\".")
                .endsWith("Left out: \"id\", \"created_at\".");
    }

    @Test
    void idsAreNamesEvenIfTheyLookLikeMarks() throws IOException {
        assertThat(read("role_id,permission_id;2,5;2,7;3,1")).isEqualTo("[2, 3] 5:x. 7:x. 1:.x");
        assertThat(read("id,role_id,permission_id;1,1,1;2,1,2")).isEqualTo("[1] 1:x 2:x");
    }

    @Test
    void namesakesStayApartByTheirIdsOrTheirModule() throws IOException {
        assertThat(read("role,permission_id,permission;Baker,4,view;Clerk,5,view"))
                .isEqualTo("[Baker, Clerk] view:x. view:.x");
        assertThat(read("role,module,permission;Baker,oven,view;Clerk,till,view"))
                .isEqualTo("[Baker, Clerk] oven/ >view:x. till/ >view:.x");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "role,permission,level;Baker,oven,read;Clerk,oven,write",
                "role,permission,is_deleted;Baker,oven,t;Clerk,oven,f",
                "Baker,oven;Baker,till;Clerk,till",
                "Version,Author;one,Baker;two,Clerk"
            })
    void unclearPairsAreRefusedWithTheFlags(String table) {
        assertThat(refusal(table)).contains("--rows-from", "--columns-from", "--values-from");
    }

    @Test
    void flagsChooseTheColumns() throws IOException {
        with().rowsFrom("action").columnsFrom("role").groupColumn("resource").noteColumn("why");
        assertThat(read("role,resource,action,why;Baker,oven,use,daily;Clerk,till,use,;Baker,till,use,noon"))
                .isEqualTo("[Baker, Clerk] oven/ >use:x.(daily) till/ >use:xx(noon)");
        with().noHeader().rowsFrom("B").columnsFrom("A").valuesFrom("C");
        assertThat(read("Baker,oven,1;Baker,till,1;Clerk,till,1;Clerk,oven,0")).isEqualTo(GRID);
        with().rowsFrom("role");
        assertThat(read("role,permission;Baker,oven;Clerk,till")).isEqualTo("[oven, till] Baker:x. Clerk:.x");
        with().rowsFrom("role").columnsFrom("A");
        assertThat(refusal("role,permission;Baker,oven")).contains("same column");
    }

    @Test
    void aColumnThatMayDenyIsNeverPassedOver() throws IOException {
        String table = "role,permission,revoked;Baker,oven,yes;Clerk,oven,no";
        with().rowsFrom("permission").columnsFrom("role");
        assertThat(refusal(table)).contains("\"revoked\"", "--values-from", "--note-column");
        settings.valuesFrom("revoked").on("no").off("yes");
        assertThat(read(table)).isEqualTo("[Baker, Clerk] oven:.x");
        assertThat(result.warnings()).isEmpty();
        with().markColumn("revoked");
        assertThat(read(table)).startsWith("[revoked]");
        with();
        assertThat(refusal("role,permission,status;Baker,oven,active;Clerk,oven,gone"))
                .contains("\"gone\" in line 3", "--off");
    }

    @Test
    void contradictionsAreRefusedWithBothLines() throws IOException {
        String table = "role,permission,granted;Baker,oven,yes;Clerk,till,;Baker,oven,no;Clerk,till,x;Clerk,till,0";
        assertThat(refusal(table))
                .contains("\"oven\" for \"Baker\": \"yes\" in line 2, \"no\" in line 4", "line 3", "line 5")
                .doesNotContain("line 6");
        with().skipRow(4).skipRow(5);
        assertThat(read(table)).isEqualTo("[Baker, Clerk] oven:x. till:..");
        assertThat(warnings()).contains("repeat a pair count once: 1 in all, the first in line 6");
    }

    @Test
    void marksMeanWhatTheyDoInAMatrix() throws IOException {
        assertThat(read("role,permission,value;Baker,oven,N/A;Clerk,oven,partial;Cook,oven,Y (mornings)"))
                .isEqualTo("[Baker, Clerk, Cook] oven:_-x(Cook: Y (mornings))");
    }

    @Test
    void halfAPairIsANameOnTheLeftAndAFaultOnTheRight() throws IOException {
        assertThat(read("role,permission;Baker,oven;Guest,")).isEqualTo("[Baker, Guest] oven:x.");
        assertThat(warnings()).contains("half a pair", "line 3");
        assertThat(refusal("role,permission;Baker,oven;,till")).contains("line 3", "no \"role\"", "--skip-row 3");
    }

    @Test
    void namesThatNearlyAgreeAreWarnedOf() throws IOException {
        assertThat(read("role,permission;Café,oven;Cafe\u0301,till;CAFÉ,till"))
                .isEqualTo("[Café, CAFÉ] oven:x. till:xx");
        assertThat(warnings()).contains("differ only in case", "1 in all, the first in line 4");
    }

    @Test
    void aLineThatHasEndedIsWarnedOf() throws IOException {
        read("role,permission,revoked_at;Baker,oven,NULL;Clerk,oven,2024-05-01");
        assertThat(warnings()).contains("\"revoked_at\"", "1 in all, the first in line 3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Area,Task,Enabled;Sales,View,x;Sales,Edit,;Stock,View,x | [Enabled] Sales/ >View:x >Edit:. Stock/ >View:x",
                "role,page,editor;Baker,oven,x;Baker,till,;Clerk,till,x | [editor] Baker/ >oven:x >till:. Clerk/ >till:x"
            })
    void aMatrixOfOneColumnStaysOneAndNamesTheFlags(String table, String grid) throws IOException {
        assertThat(read(table)).isEqualTo(grid);
        assertThat(warnings()).contains("--rows-from");
    }

    @Test
    void aMatrixFlagKeepsALineForEachRow() throws IOException {
        with().groupColumn("role");
        assertThat(read("role,permission,granted;Baker,oven,1;Baker,till,0"))
                .isEqualTo("[granted] Baker/ >oven:x >till:.");
    }

    @Test
    void rolesThatDoNotFitTheColumnsBecomeTheRows() throws IOException {
        String table = IntStream.rangeClosed(0, Limits.COLUMNS)
                .mapToObj(i -> ";r" + i + ",oven")
                .collect(joining("", "role,permission", ""));
        assertThat(read(table)).startsWith("[oven] r0:x r1:x").endsWith("r1000:x");
        with().columnsFrom("role");
        assertThat(refusal(table)).contains("1,000 columns", "--rows-from");
    }

    @Test
    void aDatabasesNullAndAValueThatMeansTheOppositeGetAWarning() throws IOException {
        read("role,permission;Baker,oven;Clerk,NULL");
        assertThat(result.warnings()).singleElement().asString().contains("NULL in \"permission\"", "line 3");
        settings.valuesFrom("revoked");
        read("role,permission,revoked;Baker,oven,yes;Clerk,oven,no");
        assertThat(result.warnings()).singleElement().asString().contains("suggests the opposite");
    }
}
