// The server, as the dashboard uses it. /api/v1/openapi.json describes these types.

export interface Option {
  name: string;
  kind: "flag" | "number" | "integer" | "date" | "text" | "file";
  label: string;
  description: string;
  choices: string[];
  repeatable: boolean;
}

export interface Command {
  name: string;
  title: string;
  description: string;
  options: Option[];
}

export interface Catalog {
  limits: { upload_bytes: number; keep_seconds: number };
  commands: Command[];
  methods: { name: string; options: string[] }[];
}

export interface Result {
  trusted: boolean;
  answers: string[];
  cautions: string[];
  reading: string[];
  files: { name: string; bytes: number }[];
}

export interface Job {
  id: string;
  command: string;
  command_line: string;
  state: "queued" | "running" | "done" | "refused" | "failed";
  progress?: { stage: string; fraction: number };
  result?: Result;
  error?: string;
}

const GONE = "The server does not answer. Check that undercount serve is still running.";

/** Moves the token from the link to this tab's storage, so that it shows in no address bar and no bookmark. */
export function adoptToken(): boolean {
  const token = /^#token=(.+)/.exec(location.hash)?.[1];
  if (token) {
    sessionStorage.setItem("token", token);
    history.replaceState(null, "", location.pathname);
  }
  return Boolean(token);
}

function headers(): Record<string, string> {
  const token = sessionStorage.getItem("token");
  return token ? { Authorization: `Bearer ${token}` } : {};
}

/** A proxy's refusal is not JSON. */
function refusal(status: number, body: string): Error {
  try {
    return new Error((JSON.parse(body) as { error: string }).error);
  } catch {
    return new Error(`The server answered with the status ${status}.`);
  }
}

export function reason(fault: unknown): string {
  return fault instanceof Error ? fault.message : String(fault);
}

export async function call(path: string, init: RequestInit = {}): Promise<Response> {
  const response = await fetch(path, { ...init, headers: headers() }).catch(() => {
    throw new Error(GONE);
  });
  if (!response.ok) throw refusal(response.status, await response.text());
  return response;
}

export async function get<T>(path: string, signal?: AbortSignal): Promise<T> {
  return (await (await call(path, { signal })).json()) as T;
}

export function jobPath(job: Job): string {
  return `api/v1/jobs/${job.id}`;
}

export async function resultFile(job: Job, name: string): Promise<File> {
  return new File([await (await call(`${jobPath(job)}/files/${name}`)).blob()], name);
}

/** If this fails, the job expires by itself. */
export function discard(job: Job): void {
  call(jobPath(job), { method: "DELETE", keepalive: true }).catch(() => undefined);
}

/** Only an upload in progress is broken off: a whole one makes a job, whose id we need in order to delete it. */
export function submit(
  command: string,
  form: FormData,
  signal: AbortSignal,
  sent: (fraction: number) => void,
): Promise<Job> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("POST", `api/v1/commands/${command}`);
    for (const [name, value] of Object.entries(headers())) request.setRequestHeader(name, value);
    request.upload.onprogress = ({ loaded, total }) => {
      if (!signal.aborted) sent(loaded / total);
      else if (loaded < total) request.abort();
    };
    request.onload = () => {
      if (request.status === 202) resolve(JSON.parse(request.responseText) as Job);
      else reject(refusal(request.status, request.responseText));
    };
    request.onerror = request.onabort = () =>
      reject(new Error(`${GONE} If a file has changed since you chose it, choose it again.`));
    request.send([...form.keys()].length > 0 ? form : null);
  });
}
