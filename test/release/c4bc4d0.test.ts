import { testThePromise } from "./promise.js";

testThePromise("c4bc4d0", {
  certificates: 64,
  pages: 34,
  comparisons: "232,272 comparisons",
  sharded: "verify mra-to-sparql error-formula --operators 2 --variables 2",
});
