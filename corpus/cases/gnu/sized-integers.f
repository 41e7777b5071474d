C     clause: 6.1.4
C     dialect: gnu
C     Two integers combine in the wider of their sizes.
      INTEGER*1 B
      INTEGER*2 H
      INTEGER*8 K
      B = 100
      H = 300
      I = 100000
      K = 5000000000_8
C     expect: INTEGER*1 -100
      PRINT *, -B
C     expect: INTEGER*2 400
      PRINT *, B+H
C     expect: INTEGER*2 3
      PRINT *, H/B
C     expect: INTEGER*4 30000000
      PRINT *, H*I
C     expect: INTEGER*4 200
      PRINT *, B*2
C     expect: INTEGER*8 50000
      PRINT *, K/I
C     expect: INTEGER*8 500000000000
      PRINT *, K*B
C     expect: INTEGER*8 4611686018427387904
      PRINT *, 2_8**62
C     expect: INTEGER*2 3
      PRINT *, INT2(3.7)
C     expect: INTEGER*8 10000000000
      PRINT *, INT8(1D10)
      END
