! { dg-do compile }
! { dg-options "-O2 -w" }
C     X3.9-1978 6.1.4: rejects valid
      I = 1
      PRINT *, ((I**0)**0.0)
      END
