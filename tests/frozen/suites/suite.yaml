# A case for each kind of expectation
cases:
  - name: basis
    file: system.gb
    expect:
      basis:
        - x^2 + y^2 - 3
        - x*y^2 - y^3 + x - y
        - y^4 - 1/2*y^2 - 3/2
  - name: ideal
    file: system.gb
    expect:
      ideal:
        - x^2 + y^2 - 3
        - x*y^2 - y^3 + x - y
        - y^4 - 1/2*y^2 - 3/2
  - name: dimension
    file: system.gb
    expect:
      dimension: 0
  - name: degree
    file: system.gb
    expect:
      degree: 6
  - name: count
    file: system.gb
    expect:
      count: 6
  - name: real_count
    file: system.gb
    expect:
      real_count: 2
  - name: solutions
    file: system.gb
    expect:
      solutions:
        - {x: -1.224744871391589, y: -1.224744871391589}
        - {x: 1.224744871391589, y: 1.224744871391589}
        - {x: -2, y: -i}
        - {x: -2, y: i}
        - {x: 2, y: -i}
        - {x: 2, y: i}
  - name: real_solutions
    file: system.gb
    expect:
      real_solutions:
        - {x: -1.224744871391589, y: -1.224744871391589}
        - {x: 1.224744871391589, y: 1.224744871391589}
  - name: members
    file: system.gb
    expect:
      members: [x^2 + y^2 - 3]
      non_members:
        - x
  - name: nothing
    file: system.gb
    field: GF(7)
    order: lex
    expect:
      dimension: 0
      degree: 6
      basis:
        - y^4 + 3*y^2 + 2
        - x*y^2 + x - y^3 - y
        - x^2 + y^2 - 3
