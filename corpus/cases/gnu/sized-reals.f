C     clause: 6.1.4
C     dialect: gnu
C     Real and complex operands combine at the higher precision.
      REAL*8 D
      COMPLEX*16 Z
      X = 0.1
      D = 0.1D0
      Z = (0.1D0,2.0D0)
C     expect: REAL*8 0.20000000149011612D0
      PRINT *, X+D
C     expect: COMPLEX*16 (0.20000000149011612D0,2.0D0)
      PRINT *, Z+X
C     expect: REAL*8 0.1D0
      PRINT *, REAL(Z)
C     expect: REAL*8 2.0D0
      PRINT *, DIMAG(Z)
C     expect: COMPLEX*16 (0.1D0,-2.0D0)
      PRINT *, DCONJG(Z)
C     expect: COMPLEX*16 (0.1D0,0.1D0)
      PRINT *, DCMPLX(D,D)
C     expect: REAL*8 5.0D0
      PRINT *, CDABS((3D0,4D0))
      END
