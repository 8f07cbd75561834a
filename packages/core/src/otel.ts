/**
 * Decisions as OpenTelemetry spans and metrics.
 *
 * @module @ztrv/core/otel
 */
export { type OpenTelemetryOptions, openTelemetry } from './telemetry/open-telemetry.js';
