# The code that reads beside the paper must give just what the tuned code gives. Generated inputs
# keep these checks alive where the datasets are absent.
experiment: plain
claims:
  - name: plain-walks
    basis: ours
    says: Walkers that repeat the plain step, one after another, end where the tuned ones do.
    each:
      dataset: [email-Enron, &generated "generate:preferential,n=60,m=150"]
      walk: [simple, metropolis, sqrt-degree, min-degree]
    any_graph: true
    let:
      plain_digest: {where: {plain: true}, value: end_digest}
      tuned_digest: {where: {plain: false}, value: end_digest}
      plain_degree: {where: {plain: true}, value: mean_degree}
      tuned_degree: {where: {plain: false}, value: mean_degree}
    holds: plain_digest == tuned_digest and plain_degree == tuned_degree
    measured: plain_digest

  - name: plain-hitting
    basis: ours
    says: Plain and tuned walks give the same mean hitting time and standard error, to ten digits.
    experiment: plain-hitting
    each: &simulated {dataset: [aichi, *generated], walk: [simple, metropolis]}
    any_graph: true
    let: &moments
      plain_mean: {where: {plain: true}, value: steps}
      tuned_mean: {where: {plain: false}, value: steps}
      plain_error: {where: {plain: true}, value: standard_error}
      tuned_error: {where: {plain: false}, value: standard_error}
    holds: plain_mean == tuned_mean and plain_error == tuned_error
    measured: plain_mean

  - name: plain-cover
    basis: ours
    says: Plain and tuned walks give the same mean cover time and standard error, to ten digits.
    experiment: plain-cover
    each: *simulated
    any_graph: true
    let: *moments
    holds: plain_mean == tuned_mean and plain_error == tuned_error
    measured: plain_mean
