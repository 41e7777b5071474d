C     clause: 6.1.4
C     dialect: sun
C     INTEGER*8 with REAL*4 gives REAL*8. gfortran gives REAL*4.
      INTEGER*8 K
      K = 16777217
C     expect: REAL*8 16777217.0D0
      PRINT *, K+0.0
      END
