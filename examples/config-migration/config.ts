export interface DatabaseV1 {
  host: string;
  port: number;
  user: string;
  use_ssl: boolean;
}

export interface ConfigV1 {
  version: number;
  service_name: string;
  listen_port: number;
  countries: string;
  timeout_seconds: number;
  log_level?: string;
  database: DatabaseV1;
  replicas: DatabaseV1[];
}

export interface Database {
  url: string;
  tls: 'required' | 'off';
}

export interface ConfigV2 {
  version: 2;
  name: string;
  countries: string[];
  http: { port: number; timeoutMs: number };
  logging: { level: string };
  storage: { primary: Database; replicas: Database[] };
}
