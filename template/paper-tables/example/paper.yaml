title: An example paper
summary: This paper does not exist. Its files show where the title, tables and claims of yours go.
