import type { LabResults } from '../experiments/index.js';
import type { Section } from './section.js';
import { ablationSection, interceptionSection } from './security.js';
import { headlineSection, latencySection } from './speed.js';
import { soakSection, windowsSection } from './state.js';

export function sectionsOf({ interception, ablation, latency, headline, windows, soak }: LabResults): Section[] {
  return [
    interception && interceptionSection(interception),
    ablation && ablationSection(ablation),
    latency && latencySection(latency),
    headline && headlineSection(headline),
    windows && windowsSection(windows),
    soak && soakSection(soak),
  ].filter((section) => section !== undefined);
}
