\\ G_n as the plain Burnside sum over the partitions of n, which the environment gives as N.

term(partition) = {
  my(parts = matreduce(Vec(partition)), q = 0, centraliser = 1);
  for (i = 1, #parts~,
    my(r = parts[i, 1], k = parts[i, 2]);
    centraliser *= r^k * k!;
    q += r * k * (k - 1) / 2 + k * (r \ 2);
    for (j = 1, i - 1, q += gcd(r, parts[j, 1]) * k * parts[j, 2]));
  [centraliser, q];
}

graphs(n) = {
  my(order = n!, total = 0);
  forpart(partition = n,
    my([centraliser, q] = term(partition));
    total += (order / centraliser) << q);
  total / order;
}

print("count=", graphs(eval(getenv("N"))));
quit
