C     clause: 10.1
C     Widening adds no digits. A complex value may be assigned to DOUBLE
C     PRECISION, though no operator joins the two.
      DOUBLE PRECISION D, D1, D2, D3, D4, D5
      COMPLEX C
      I = 16777217
      X = 0.1
      D = 0.1D0
      C = (0.1,8.0)
      D1 = I
      D2 = X
      D3 = D
      D4 = C
      D5 = 7/2
C     expect: REAL*8 16777217.0D0
      PRINT *, D1
C     expect: REAL*8 0.10000000149011612D0
      PRINT *, D2
C     expect: REAL*8 0.1D0
      PRINT *, D3
C     expect: REAL*8 0.10000000149011612D0
      PRINT *, D4
C     expect: REAL*8 3.0D0
      PRINT *, D5
      END
