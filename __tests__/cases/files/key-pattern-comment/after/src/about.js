export const version = '1.3.0' // nextcut: version
export const since = '1.2.3'
