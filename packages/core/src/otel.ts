/**
 * Decisions as OpenTelemetry spans and metrics.
 *
 * @module @ztrv/core/otel
 */
export { type OpenTelemetryOptions, observeUnresolved, openTelemetry } from './telemetry/open-telemetry.js';
