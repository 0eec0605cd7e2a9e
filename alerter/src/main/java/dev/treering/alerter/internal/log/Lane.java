package dev.treering.alerter.internal.log;

/**
 * One queue of the outbox, within which order is kept.
 *
 * @param subscription whose alerts it holds
 * @param channel how they are to be sent
 */
public record Lane(String subscription, Channel channel) {}
