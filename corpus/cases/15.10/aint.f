C     clause: 15.10
C     AINT cuts towards zero and keeps the type, also beyond the range
C     of INTEGER.
C     expect: REAL*4 2.0
      PRINT *, AINT(2.9)
C     expect: REAL*4 -2.0
      PRINT *, AINT(-2.9)
C     expect: REAL*4 0.0
      PRINT *, AINT(-0.9)
C     expect: REAL*4 8388607.0
      PRINT *, AINT(8388607.5)
C     expect: REAL*4 1.0E20
      PRINT *, AINT(1E20)
C     expect: REAL*8 -2.0D0
      PRINT *, AINT(-2.9D0)
C     expect: REAL*8 4294967296.0D0
      PRINT *, DINT(4294967296.5D0)
      END
