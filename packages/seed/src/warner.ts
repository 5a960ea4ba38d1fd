/** The callback of the options, or else a warning of the process. */
export function warner(onWarning: ((message: string) => void) | undefined): (message: string) => void {
  return (message) => (onWarning ? onWarning(message) : process.emitWarning(message, { code: 'HOLORM_LEFT_OUT' }));
}
