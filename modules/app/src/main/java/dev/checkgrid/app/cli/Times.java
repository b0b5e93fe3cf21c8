package dev.checkgrid.app.cli;

import dev.checkgrid.app.print.AuditText;
import dev.checkgrid.internal.text.Text;
import io.vavr.control.Try;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** How a command reads and prints days and times, and the versions that they stand for. */
@SuppressWarnings("NullAway.Init")
final class Times {
    static final String FORMS = "a day or time, such as 2026-03-01 or 2026-03-01T09:30";

    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The time zone of days and times, such as Europe/Berlin; UTC if left out.")
    String zone = "UTC";

    ZoneId zone() {
        return Try.of(() -> ZoneId.of(zone).normalized())
                .getOrElseThrow(() -> new ParameterException(
                        spec.commandLine(),
                        Text.quote(zone) + " is no time zone."
                                + Text.suggestion(
                                        zone,
                                        ZoneId.getAvailableZoneIds().stream().sorted())
                                + " Write it as Europe/Berlin or +01:00."));
    }

    /** Reads a time, or a day as its first instant. */
    Instant startOf(String text) {
        return read(text, day -> day.atStartOfDay(zone()).toInstant());
    }

    /** Reads a time, or a day as its last instant. */
    Instant endOf(String text) {
        return read(
                text, day -> day.plusDays(1).atStartOfDay(zone()).toInstant().minusNanos(1));
    }

    /** Reads a version or a time, or a day as the version that it ended with. Null stands for the last version. */
    Moment at(@Nullable String text) {
        return moment(text, this::endOf);
    }

    /** The same, with a day as the version that it began with. */
    Moment before(String text) {
        return moment(
                text, it -> read(it, day -> day.atStartOfDay(zone()).toInstant().minusNanos(1)));
    }

    /** Returns nothing for what is no number. */
    Optional<Long> version(String text) {
        if (text.matches("-\\d+")) {
            throw new ParameterException(spec.commandLine(), "There is no version " + text + ". Versions start at 0.");
        }
        return Try.of(() -> Long.valueOf(text)).toJavaOptional();
    }

    private Moment moment(@Nullable String text, Function<String, Instant> time) {
        return text == null
                ? Moment.LAST
                : version(text).map(number -> new Moment(number, null, "")).orElseGet(() -> {
                    Instant instant = time.apply(text);
                    return new Moment(null, instant, text().time(instant));
                });
    }

    /** It also takes a time as it is printed, with spaces. */
    private Instant read(String text, Function<LocalDate, Instant> ofDay) {
        ZoneId local = zone();
        String iso = text.replaceFirst(" ", "T").replace(" UTC", "Z").replace(" ", "");
        return Try.of(() -> OffsetDateTime.parse(iso).toInstant())
                .orElse(() ->
                        Try.of(() -> LocalDateTime.parse(iso).atZone(local).toInstant()))
                .orElse(() -> Try.of(() -> ofDay.apply(LocalDate.parse(iso))))
                .getOrElseThrow(() -> new ParameterException(
                        spec.commandLine(),
                        Text.quote(text) + " is no time. Write it as 2026-03-01 or 2026-03-01T09:30+01:00."));
    }

    AuditText text() {
        return new AuditText(zone());
    }
}
