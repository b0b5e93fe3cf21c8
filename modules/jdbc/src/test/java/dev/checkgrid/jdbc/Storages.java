package dev.checkgrid.jdbc;

import dev.checkgrid.servers.MySqlServer;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.provider.AnnotationBasedArgumentsProvider;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.ArgumentsSource;
import org.junit.jupiter.params.support.ParameterDeclarations;

/** Runs a test on each kind of storage: under {@code mvn test} those that need no server, and later the others. */
@Retention(RetentionPolicy.RUNTIME)
@Tag("storage")
@ArgumentsSource(Storages.OfThisRun.class)
@interface Storages {
    /** Leaves out the kinds before this one: with {@code SQLITE} it runs on all databases, and with {@code POSTGRES} on all servers. */
    Storage from() default Storage.MEMORY;

    final class OfThisRun extends AnnotationBasedArgumentsProvider<Storages> {
        @Override
        protected Stream<Arguments> provideArguments(
                ParameterDeclarations parameters, ExtensionContext context, Storages wanted) {
            // An IDE sets neither, and runs all.
            String servers = System.getProperty("checkgrid.servers");
            return Stream.of(Storage.values())
                    .filter(storage -> storage.compareTo(wanted.from()) >= 0)
                    .filter(storage -> storage != Storage.MYSQL || MySqlServer.hasMySql())
                    .filter(storage -> servers == null || storage.needsServer() == Boolean.parseBoolean(servers))
                    .map(Arguments::of);
        }
    }
}
