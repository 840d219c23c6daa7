export const version = '1.2.3' // nextcut: version
export const since = '1.2.3'
