C     clause: 6.3.3
C     Both constants round to one REAL. A compiler that keeps more
C     digits of a constant finds them unequal, which is no fault.
C     expect: LOGICAL*4 .TRUE.
      PRINT *, 16777217. .EQ. 16777216.
      END
