C     clause: 6.1.4, 6.1.1
C     Every allowed pair of types under **.
      INTEGER I1, I2
      REAL R1, R2
      DOUBLE PRECISION D1, D2
      COMPLEX C1, C2
      I1 = 3
      R1 = 1.7
      D1 = 1.7D0
      C1 = (1.0,2.0)
      I2 = 2
      R2 = 0.3
      D2 = 0.3D0
      C2 = (0.5,0.25)
C     expect: INTEGER*4 9
      PRINT *, I1**I2
C     expect: REAL*4 1.3903892
      PRINT *, I1**R2
C     expect: REAL*8 1.3903891703159093D0
      PRINT *, I1**D2
C     expect: COMPLEX*8 (1.6671324,0.46975476)
      PRINT *, I1**C2
C     expect: REAL*4 2.89
      PRINT *, R1**I2
C     expect: REAL*4 1.1725589
      PRINT *, R1**R2
C     expect: REAL*8 1.1725589341393594D0
      PRINT *, R1**D2
C     expect: COMPLEX*8 (1.2923849,0.1724568)
      PRINT *, R1**C2
C     expect: REAL*8 2.8899999999999997D0
      PRINT *, D1**I2
C     expect: REAL*8 1.1725589316896592D0
      PRINT *, D1**R2
C     expect: REAL*8 1.172558924272542D0
      PRINT *, D1**D2
C     expect: COMPLEX*8 (-3.0,4.0)
      PRINT *, C1**I2
C     expect: COMPLEX*8 (1.2034719,0.415105)
      PRINT *, C1**R2
C     expect: COMPLEX*8 (0.82590324,0.77677524)
      PRINT *, C1**C2
      END
