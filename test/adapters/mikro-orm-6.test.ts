import { mikroOrm } from './mikro-orm/adapter.js';
import { adapterSuite } from './support/suite.ts';

adapterSuite('mikro-orm-6', mikroOrm);
adapterSuite('mikro-orm-6-oldest', mikroOrm);
