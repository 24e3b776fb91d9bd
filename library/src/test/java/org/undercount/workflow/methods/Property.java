package org.undercount.workflow.methods;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A test of the shared battery. It runs on every registered method, so a new one needs no line here. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest(name = "{0}")
@MethodSource("org.undercount.workflow.methods.Subject#all")
@interface Property {}
