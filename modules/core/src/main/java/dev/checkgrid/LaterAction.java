package dev.checkgrid;

/** Stands for the kinds of action that later releases add, so that no outside {@code switch} is ever exhaustive. */
enum LaterAction implements Action {}
