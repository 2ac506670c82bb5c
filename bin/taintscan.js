#!/usr/bin/env node
import { entries } from '../dist/launcher.cjs';

entries().startCommandLine();
