import { install } from '../long/support/install.js';

export default function setup() {
  install('test/tools');
}
