package dev.checkgrid.model;

/** One link of a chain reaction: a rule gives a cell a value. */
public record Consequence(Rule rule, Cell cell, State value) {}
