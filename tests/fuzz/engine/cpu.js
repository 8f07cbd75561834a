/** The CPU time of this process. Unlike the clock, it does not depend on what else the machine is doing. */
export function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}
