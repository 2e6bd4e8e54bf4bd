import { configure } from 'mapwright';

configure({ codegen: process.env.BACK_END === 'generated' });
