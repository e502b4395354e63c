import { build, check } from './steps/build.js';
import { install } from './steps/install.js';

if (!(install() && check() && build())) process.exit(1);
