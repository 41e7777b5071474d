! { dg-do run }
! { dg-options "-O2 -w" }
C     X3.9-1978 6.6.1: extra evaluation
      I = 0
      PRINT *, (-8)**IF1(I)
      END
      FUNCTION IF1(I)
      SAVE NCALLS
      DATA NCALLS /0/
      NCALLS = NCALLS+1
      IF (NCALLS.GT.1) STOP 1
      IF1 = I
      END
