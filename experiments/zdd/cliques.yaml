title: The K4s of the prefectures
tool: zdd
with: {family: cliques, size: 4}
matrix:
  - dataset: &prefectures [tokyo, aichi, osaka, fukuoka]
    order: [bfs, nds, greedy]
    every_start: true
  - dataset: *prefectures
    order: [exact, beam]
limits: {seconds: 120, memory: 2G}
