import type { Reply, Request } from "../messages.js";

/** The bundled worker; the build puts it in. */
declare const WORKER_SOURCE: string;

const ADDRESS = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));

/** Does one request at a time in a worker. A new request ends the one before it, which then gets no reply. */
export class Runner {
  private worker: Worker | undefined;
  isBusy = false;

  start(request: Request, onReply: (reply: Reply) => void): void {
    this.cancel();
    this.worker ??= new Worker(ADDRESS);
    this.isBusy = true;
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      this.isBusy = false;
      onReply(data);
    };
    this.worker.onerror = ({ message }) => {
      this.cancel();
      onReply({ headline: `Incomplete: the worker stopped. ${message ?? ""}`, markup: "", faults: [] });
    };
    this.worker.postMessage(request);
  }

  cancel(): void {
    if (!this.isBusy) return;
    this.worker?.terminate();
    this.worker = undefined;
    this.isBusy = false;
  }
}
