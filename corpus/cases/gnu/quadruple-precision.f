C     clause: 6.1.4
C     dialect: gnu
C     REAL*16 outranks every other real type.
      REAL*16 Q
      Q = 1
C     expect: REAL*16 0.3333333333333333333333333333333333Q0
      PRINT *, Q/3
C     expect: REAL*16 1.1000000000000000055511151231257827Q0
      PRINT *, Q+0.1D0
C     expect: REAL*16 1.414213562373095048801688724209698Q0
      PRINT *, SQRT(2*Q)
      END
