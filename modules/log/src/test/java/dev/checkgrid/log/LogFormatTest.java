package dev.checkgrid.log;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Note;
import dev.checkgrid.store.JournalException;
import io.vavr.control.Either;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogFormatTest {
    private static final String FIRST = "{'checkgrid':1,'grid':{'columns':['A','B'],'rows':['1','é😀']}}";

    private static String json(String text) {
        return text.replace('\'', '"');
    }

    private static Snapshot replay(byte[] log) {
        return LogFormat.readLog(new ByteArrayInputStream(log), "log", warning -> {})
                .replay();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'seq':1,'at':'2026-03-01T09:30:00.120Z','by':'admin','type':'toggle','meta':{'b':'1','a':''}}",
                "{'seq':1,'type':'set','rows':[],'columns':['A','A'],'value':'mixed'}",
                "{'seq':1,'type':'paste','rows':['1'],'columns':['A','B'],'values':[[null,'on']]}",
                "{'seq':1,'type':'addRows','rows':['x',{'id':'g','label':'','rows':[]}],'into':'h'}",
                "{'seq':1,'type':'removeRows','rows':['x']}",
                "{'seq':1,'type':'moveRows','rows':['x'],'before':'y'}",
                "{'seq':1,'type':'rename','row':'x','label':'a\\nb'}",
                "{'seq':1,'type':'rename','column':'x','label':''}",
                "{'seq':1,'type':'note','row':'x','text':'Hi','color':'blue'}",
                "{'seq':1,'type':'redefine','grid':{'columns':['A']},'drop':true}",
                "{'seq':1,'type':'undo'}",
                "{'seq':1,'type':'redo'}",
                "{'seq':1,'type':'revert','to':0}"
            })
    void eachEventIsWrittenAsItIsRead(String line) {
        assertThat(LogFormat.eventLine(LogFormat.parseEventLine(json(line), 1), 1))
                .isEqualTo(json(line));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\0\r\n\"\\\u2028😀", "\uD800 \uDC00"})
    void anyTextAndAnyTimeSurviveTheFile(String text) {
        for (Instant time : List.of(
                Instant.MIN, Instant.MAX, Instant.EPOCH.plusNanos(1), Instant.parse("+12345-01-01T00:00:00Z"))) {
            Event event = Events.note(text, Note.of(text))
                    .withAuthor(text)
                    .withMeta("\0😀", text)
                    .withTime(time);
            Grid grid = Grid.builder().columns("A").rows(text).build();
            assertThat(replay((LogFormat.firstLine(grid) + "\n" + LogFormat.eventLine(event, 1)).getBytes(UTF_8))
                            .history()
                            .events())
                    .containsExactly(event);
            assertThat(LogFormat.parseEventLine(LogFormat.eventLine(event, 1), 1))
                    .isEqualTo(event);
        }
    }

    @Test
    void keysComeInAnyOrderAndTimesInAnyZone() {
        assertThat(LogFormat.parseEventLine(
                        json(" {'rows':['1'], 'at':'2026-03-01T10:30:00+01:00', 'checkgrid':1, 'type':'toggle'} "), 7))
                .isEqualTo(Events.toggleRow("1").withTime(Instant.parse("2026-03-01T09:30:00Z")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkCrlfBlankLinesAndNoLastNewlineChangeNothing(String charset) {
        String log = json("\uFEFF\r\n" + FIRST + "\r\n \t\r\n\n{'type':'toggle','rows':['é😀']}\r\n{'type':'redo'}");
        Snapshot read = replay(log.getBytes(Charset.forName(charset)));
        assertThat(read.history().events()).containsExactly(Events.toggleRow("é😀"), Events.redo());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {'type':'toggle','colums':['A']}              | Did you mean "columns"?
        {'type':'undo','rows':['1']}                  | "rows" is unknown
        {'type':'toggle','rows':['1'],'rows':['1']}   | "rows" stands twice
        {'type':'toggle','rows':null}                 | Leave the key out
        {'type':'toggle','rows':[1]}                  | Expected text
        {'type':'toggle','rows':[{'id':'1'}]}         | ids, not definitions
        {'type':'togle'}                              | "toggle"
        {'typ':'undo'}                                | "type" is missing
        {'type':'set'}                                | "value" is missing
        {'type':'rename','label':''}                  | exactly one
        {'type':'revert','to':0.5}                    | whole number
        {'type':'undo','seq':3}                       | lost or doubled
        {'type':'undo','at':'2026-03-01T09:30:00'}    | with an offset
        {'type':'undo','at':'2026-02-30T09:30:00Z'}   | ISO 8601
        {'type':'undo','meta':{'a':'1','a':'2'}}      | twice in meta
        {'type':'fold','depth':1,'checkgrid':4}       | newer than this release
        {'type':'undo'}{'type':'undo'}                | line of its own
        {'type':'undo'                                | JSON is broken
        ['undo']                                      | Expected an event
        {'type':'toggle','rows':['9']}                | no row "9"
        """)
    void damageIsNamedWithItsLineAndCause(String line, String cause) {
        assertThatThrownBy(() -> replay(
                        json(FIRST + "\n\n{'type':'undo'}\n" + line + "\n").getBytes(UTF_8)))
                .isInstanceOf(JournalException.class)
                .hasMessageStartingWith("log, line 4: ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {'grid':{'columns':['A']}}                                            | "checkgrid" is missing
        {'grid':{'columns':['A'],'tabs':1},'checkgrid':4}                     | newer than this release
        {'checkgrid':0,'grid':{'columns':['A']}}                              | no format 0
        {'checkgrid':1,'grid':{'columns':[{'id':'A','tristate':true}]}}       | "triState"
        {'checkgrid':1,'grid':{'columns':['A'],'rows':['1','1']}}             | already taken
        {'checkgrid':1,'grid':{'columns':['A'],'rules':[{'rule':'link','rows':['1','2']}]}} | no row "1"
        """)
    void aWrongFirstLineIsNamedToo(String line, String cause) {
        assertThatThrownBy(() -> replay(json(line).getBytes(UTF_8)))
                .hasMessageStartingWith("log, line 1: ")
                .hasMessageContaining(cause);
    }

    @Test
    void textInAnotherEncodingIsRefusedAndNeverGuessed() {
        assertThatThrownBy(() -> replay(json(FIRST).getBytes(ISO_8859_1)))
                .hasMessageContaining("Save the file as UTF-8");
        assertThatThrownBy(() -> replay(json("{'checkgrid':1}\n").getBytes(UTF_16LE)))
                .hasMessageContaining("byte-order mark");
    }

    @Test
    void eventsToSendAreHandedOverOneByOneWithTheirErrors() throws IOException {
        List<Either<String, Event>> read = new ArrayList<>();
        LogFormat.readEvents(
                new ByteArrayInputStream(
                        json("{'type':'undo','seq':9}\noops\n{'type':'redo'}").getBytes(UTF_8)),
                read::add);
        assertThat(read)
                .satisfiesExactly(
                        first -> assertThat(first.get()).isEqualTo(Events.undo()),
                        second -> assertThat(second.getLeft()).startsWith("Line 2: "),
                        third -> assertThat(third.get()).isEqualTo(Events.redo()));
    }
}
