package org.rootgap.core;

/** An installed LP engine. It may still fail to load. */
public record EngineInfo(String id, String name) {}
