import { adapterSuite } from './support/suite.ts';
import { typeOrm } from './typeorm/adapter.ts';

adapterSuite('typeorm-1', typeOrm);
adapterSuite('typeorm-1-oldest', typeOrm);
