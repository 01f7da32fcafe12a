# The ZDD paper's graphs as edge lists in fixed orders, for which TdZdd's times are on record.
# They are neither shipped nor downloadable: name the folder that has zdd/ in GRAPHREPRO_DATA.
tokyo-ordered: {files: [{name: zdd/orders/tokyo.txt, sha256: 62a96ddeb3213c84ee28eedf157f6895bf634e9b58442ea7a77e6c0ba71d035f}]}
aichi-ordered: {files: [{name: zdd/orders/aichi.txt, sha256: 3a9c45534f36b73fea83eddce76d85a9fb9975d7fbe68d74a1c72b59ba0e969a}]}
osaka-ordered: {files: [{name: zdd/orders/osaka.txt, sha256: baecafe2bd56c8c3abad3e6c3789102ff2f22b2c16d2aa86bea24e8530d96b06}]}
fukuoka-ordered: {files: [{name: zdd/orders/fukuoka.txt, sha256: d6974ef46de2890ab0d1ee1a319c699f9f9556a4680e4f02f14403f353c63fc5}]}
grafo7785-ordered: {files: [{name: zdd/orders/grafo7785.txt, sha256: 0175880aeb50e59610e133cad42f1c4b8bf4cd2677304065635e23dd7244d4ab}]}
grafo10183-ordered: {files: [{name: zdd/orders/grafo10183.txt, sha256: 36295b5784fa423fcea669524232da08612f8e0d076b81af243f41fa7bd28343}]}
grafo10586-ordered: {files: [{name: zdd/orders/grafo10586.txt, sha256: 174e19483e95d962c9e0e0c11c1e5866df59d24d705b79bf275c8cf9f2bf4297}]}
grafo10861-ordered: {files: [{name: zdd/orders/grafo10861.txt, sha256: 8db7109bdf8f9d031b68a0b2482713ffee5de0c1bad7ecb4778958ed88d82557}]}
grafo11194-ordered: {files: [{name: zdd/orders/grafo11194.txt, sha256: fd6623509101e1a9a984f9f9196a49ee7fc3a70eac9413fe9619e8458b015223}]}

# The roads of Rome, from the 9th DIMACS Challenge. Name its folder in GRAPHREPRO_DATA.
rome99: {files: [{name: rome99.gr, sha256: b0484e3f25de97b71ff2c392b60ec1de6de93fd090695f0f5da9d65753576bf7}]}
