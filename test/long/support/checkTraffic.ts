import { GitHubStandIn } from '../../support/githubStandIn.js';
import * as contract from './githubContract.js';

// Every test of the Action now fails on a request or a reply that departs from GitHub's descriptions.
GitHubStandIn.contract = contract;
