package dev.checkgrid.spring;

import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingClass;
import org.springframework.context.annotation.Bean;

/** Stops the start with a sentence, before a class that needs Spring Security does so with an error. */
@AutoConfiguration
@ConditionalOnBooleanProperty(name = "checkgrid.enabled", matchIfMissing = true)
@ConditionalOnMissingClass(MissingSecurity.CLASS)
final class MissingSecurity {
    static final String CLASS = "org.springframework.security.core.Authentication";

    private MissingSecurity() {}

    @Bean
    static BeanFactoryPostProcessor checkgridNeedsSecurity() {
        return beans -> {
            throw new IllegalStateException(
                    "Checkgrid needs Spring Security to know who is asking. Add spring-boot-starter-security.");
        };
    }
}
