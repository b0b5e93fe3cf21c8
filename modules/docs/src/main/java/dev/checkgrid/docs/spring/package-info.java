/** The Spring Boot example. */
@NullMarked
package dev.checkgrid.docs.spring;

import org.jspecify.annotations.NullMarked;
