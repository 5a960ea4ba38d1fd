import { adapterSuite } from './support/suite.ts';
import { typeOrm } from './typeorm/adapter.ts';

adapterSuite('typeorm-0.3', typeOrm);
adapterSuite('typeorm-0.3-oldest', typeOrm);
