/** Takes a remark about input that was read all the same. */
export type Warn = (message: string) => void;
