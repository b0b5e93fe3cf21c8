package dev.checkgrid.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Grid;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Row;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Quirks of public tables, each of which was once read wrongly, or refused for no good reason. */
class MisreadsTest extends Importing {
    private static final String SCOPES = "Task,Owner,Baker,Clerk;Oven,T,A,;Till,T,T,A;Rota,T,A,A;Hire,T,,";

    private String markdown(String text) throws IOException {
        return read("roles.md", text.getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Comment,Baker,Clerk,Permission;Trained,Yes,No,Oven;Mornings,No,Yes,Till | [Baker, Clerk] Oven:x.(Trained) Till:.x(Mornings)",
                "Description,Baker,Clerk,Owner;Oven,Yes,No,Ann;Till,No,Yes,Ann | [Baker, Clerk] Oven:x.(Ann) Till:.x(Ann)",
                "role,resource,can_view;Guest,menu,True;Guest,till,False;Baker,menu,True | [Guest, Baker] menu:xx till:..",
                "role,resource,action;Baker,oven,read;Baker,till,read;Clerk,till,update | [Baker, Clerk] oven/ >read:x. till/ >read:x. >update:.x",
                "任务,甲,乙;烤箱,是,否;收银,否,是 | [甲, 乙] 烤箱:x. 收银:.x",
                "Role,Oven,Till;Baker,Grant,No Access;Clerk,No Access,Grant | [Oven, Till] Baker:x. Clerk:.x",
            })
    void theseAreReadWithoutFlagsOrDoubt(String table, String grid) throws IOException {
        assertThat(read(table)).isEqualTo(grid);
        assertThat(warnings()).isEmpty();
    }

    @Test
    void theIdOfALineNamesNoRowWhileOtherIdsCan() throws IOException {
        read("id,role_id,module_id,can_view,can_edit;11,1,1,1,1;12,1,2,1,0;15,2,1,1,0;19,2,2,0,0");
        assertThat(result.grid().rows()).extracting(Row::label).containsExactly("1", "2");
        assertThat(result.summary()).startsWith("4 rows in 2 groups, 2 columns, 4 cells on");
        assertThat(warnings()).as("flags for pairs would lose a column").isEmpty();

        with().rowsFrom("module_id").columnsFrom("role_id").valuesFrom("can_view");
        read("id,role_id,module_id,can_view,can_edit;11,1,1,1,1;12,1,2,1,0");
        assertThat(warnings()).contains("\"can_edit\" holds marks too");
    }

    @Test
    void twoDifferentSymbolsForOnAreWarnedOf() throws IOException {
        assertThat(read("Task,Baker,Clerk;Edit,✅,🟢;Burn,🟢,❌")).isEqualTo("[Baker, Clerk] Edit:xx Burn:x.");
        assertThat(warnings()).contains("\"✅\", \"🟢\"", "--mixed");
        with().mixed("🟢");
        assertThat(read("Task,Baker,Clerk;Edit,✅,🟢;Burn,🟢,❌")).isEqualTo("[Baker, Clerk] Edit:x- Burn:-.");
    }

    @Test
    void mappingACodeAsAdvisedLosesNoColumn() throws IOException {
        assertThat(refusal(SCOPES)).contains("Column C", "Column D", "\"A\"", "--on");
        with().on("A");
        assertThat(read(SCOPES)).isEqualTo("[Owner, Baker, Clerk] Oven:xx. Till:xxx Rota:xxx Hire:x..");
    }

    @Test
    void aListInACellIsSeveralNamesUnlessAFlagSaysOtherwise() throws IOException {
        String table = "Role,Tools;Baker,\"oven, scale\";Clerk,\"till,scale\"";
        assertThat(read(table)).isEqualTo("[Baker, Clerk] oven:x. scale:xx till:.x");
        assertThat(warnings()).contains("--no-lists");
        with().rowsFrom("Tools").columnsFrom("Role");
        assertThat(read(table)).isEqualTo("[Baker, Clerk] oven:x. scale:xx till:.x");
        settings.lists(false);
        assertThat(read(table)).isEqualTo("[Baker, Clerk] oven, scale:x. till,scale:.x");
    }

    @Test
    void aPersonsNameIsNoListAndThatIsSaid() throws IOException {
        assertThat(read("user,role;\"Roe, Ann\",Baker;\"Roe, Bo\",Clerk"))
                .isEqualTo("[Baker, Clerk] Roe, Ann:x. Roe, Bo:.x");
        assertThat(warnings()).contains("\"user\" is read as one name");
    }

    @Test
    void flagsForPairsNeverMakeOnePairOfTwo() {
        with().rowsFrom("action").columnsFrom("role");
        assertThat(refusal("role,thing,action;Baker,oven,read;Baker,till,read"))
                .contains("differ in \"thing\"", "--group-column");
    }

    @Test
    void aCasbinPolicyIsNamedAndTheAdviceReadsIt() throws IOException {
        String policy = "p, baker, oven, read;p, baker, oven, write;p, clerk, till, read;;g, ann, baker";
        assertThat(refusal(policy))
                .contains("Casbin", "--no-header --columns-from B --group-column C --rows-from D", "line 5");
        with().noHeader().columnsFrom("B").groupColumn("C").rowsFrom("D").skipRow(5);
        assertThat(read(policy)).isEqualTo("[baker, clerk] oven/ >read:x. >write:x. till/ >read:.x");
    }

    @Test
    void aRemarkUnderNoHeaderDoesNotMakeARowOfAHeading() throws IOException {
        assertThat(read("Field,Baker,Clerk,,;Oven,,,,Fill in;Heat,Y,N,,;Till,,,,;Float,N,Y,,"))
                .isEqualTo("[Baker, Clerk] Oven/ >Heat:x. Till/ >Float:.x");
        assertThat(warnings()).contains("Remarks beside headings", "line 2, column E");
    }

    @Test
    void aClauseAfterAWordIsAQualifierAndNotApplicableLocks() throws IOException {
        Snapshot grid = Reducer.start(resultOf("Task,Baker,Clerk;Oven,\"Yes, weekdays only\",No;Till,No aplica,Yes"));
        assertThat(grid.isOn("Oven", "Baker")).isTrue();
        assertThat(grid.row("Oven").note().text()).isEqualTo("Baker: Yes, weekdays only");
        assertThat(grid.isFixed("Till", "Baker")).isTrue();
        assertThat(warnings()).contains("qualifier");
    }

    private Grid resultOf(String table) throws IOException {
        read(table);
        return result.grid();
    }

    @Test
    void tablesWithTheSameColumnsAreJoinedAndACrossMeansTheSameInAll() throws IOException {
        String header = "| Task | Baker | Clerk |\n|-|-|-|\n";
        assertThat(markdown("## Kitchen\n" + header + "| Open | ✓ | × |\n\n## Shop\n" + header
                        + "| Open | × | × |\n| Sell | absent | × |\n"))
                .startsWith("[Baker, Clerk] Kitchen/ >Open:x. Shop/ >Open:.. >Sell:");
        assertThat(result.grid().absent()).containsExactly(Area.cell("Sell", "Baker"));
        assertThat(warnings()).contains("same columns", "--table");
    }

    @Test
    void onlyTablesThatHoldAGridAreOffered() {
        assertThat(refusal("roles.md", """
                | Role | Code | Description |
                |-|-|-|
                | Baker | BK | Works at night |

                | Task | Baker |
                |-|-|
                | Bake | ✓ |

                | Task | Driver |
                |-|-|
                | Load | ✓ |
                """.getBytes(UTF_8)))
                .contains("2: line 5", "3: line 9")
                .doesNotContain("1: line");
    }
}
