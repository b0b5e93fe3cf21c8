/** A role editor and permission checks for Spring Boot. Begin with {@link dev.checkgrid.spring.AccessPolicy}. */
@NullMarked
package dev.checkgrid.spring;

import org.jspecify.annotations.NullMarked;
