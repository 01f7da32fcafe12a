title: Retrieval from Enron's SRS, ours and Algorithm 1 as printed
tool: sketch retrieval
with: {dataset: email-Enron, k: 16, method: srs, sample: 3000}
matrix:
  literal: [false, true]
  seed: [1, 2, 3]
alone: true
